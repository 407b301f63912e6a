"""What is on the screen as one value, and the cache that turns it into a scene."""
