# So near 270° that d.lat × sec course gives way to the departure.
problem "Nearly due west"
from 50°N 010°W to 50°00.1'N 040°W
find course, distance
