"""Does the network make the LP solve faster? Time it against HiGHS's own methods."""
