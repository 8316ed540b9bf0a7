# Distance, course and vertex from unit vectors, after Chen (2016).
problem "Sydney to Balboa by vectors"
from "Sydney" 33°51.7'S 151°12.7'E
to "Balboa" 08°53'N 079°31'W
using vectors
find distance, initial course, vertex, crossing of 150°W
