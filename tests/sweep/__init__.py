"""Seeded random problems, solved as a user would solve them and compared with outside authorities."""
