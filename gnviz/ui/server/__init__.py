"""Who may reach the app, and what each visitor may do there."""
