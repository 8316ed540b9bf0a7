# One passage by great circle, rhumb line and composite sailing in five legs, compared.
# Figures from Tuomi (2021), example 2.
problem "Christchurch to Valparaíso"
from "Christchurch" 43°31.8'S 172°37.2'E
to "Valparaíso" 33°01.0'S 071°38.3'W
limiting latitude 50°S
find great circle distance, vertex, distance to vertex, rhumb line distance,
     waypoints at mid-longitudes, total distance, comparison
