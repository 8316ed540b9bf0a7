# Waypoints at given longitudes and at given latitudes.
# The route of Chen (2016), example 2, with positions of our own for the two ports.
problem "Sydney to Balboa by longitudes"
from "Sydney" 33°51.7'S 151°12.7'E to "Balboa" 08°53'N 079°31'W
find waypoints at longitudes 170°E, 170°W, 150°W, 130°W, 110°W, 90°W

problem "Sydney to Balboa by latitudes"
from "Sydney" 33°51.7'S 151°12.7'E to "Balboa" 08°53'N 079°31'W
find waypoints at latitudes 35°S, 25°S, 15°S, 5°S, 5°N
