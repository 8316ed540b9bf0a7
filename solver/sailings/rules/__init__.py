"""The formulae and decisions of navigation, as data: one module a subject.

To add a formula, write one `Formula` among the rules of its subject, over the roles in `roles.py`. The planner finds
it by what it yields. The proof test then fails until SymPy can prove it.
"""
