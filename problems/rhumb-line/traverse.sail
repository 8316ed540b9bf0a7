# Five legs and a current.
# The legs are from Bowditch (2019), chapter 12.
problem "A traverse"
from 41°30'N 066°10'W
leg 158° 15.5 nm
leg 135° 33.7 nm
leg 259° 16.1 nm
leg 293° 39.0 nm
leg 169° 40.4 nm
current 045° 6 nm
find course, distance, arrival position
