"""The Families page: what is this model made of?"""
