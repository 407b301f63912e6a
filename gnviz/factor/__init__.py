"""Factorize a simplex basis, by a general LU or around a network, and count what that costs."""
