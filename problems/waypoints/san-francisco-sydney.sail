# Waypoints by distance, and how many are enough.
# The route of Chen (2016), example 1, with positions of our own for the two ports.
problem "San Francisco to Sydney"
from "San Francisco" 37°47.5'N 122°27.8'W
to "Sydney" 33°51.7'S 151°12.7'E
find waypoints every 360 nm, waypoints needed within 1 nm
