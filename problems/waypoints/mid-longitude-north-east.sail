# Three waypoints by the mid-longitude equation, and again from its table.
# Figures from Lušić (2011), example 1.
problem "Waypoints by the mid-longitude equation"
from 30°N 060°W to 40°N 020°W
find 3 waypoints by mid-longitude, legs, total distance, comparison

problem "Waypoints from the mid-longitude table"
from 30°N 060°W to 40°N 020°W
find 3 waypoints by mid-longitude table, total distance
