# The same between two places on one parallel.
# Figures from Lušić (2011), example 2.
problem "Equal latitudes by the mid-longitude equation"
from 30°N 070°W to 30°N 010°W
find 3 waypoints by mid-longitude, legs, total distance, comparison

problem "Equal latitudes from the mid-longitude table"
from 30°N 070°W to 30°N 010°W
find 3 waypoints by mid-longitude table, total distance
