# The secant methods of Kos and Brčić: from the vertex, from the departure by the inclination, and every 30 nm.
problem "First secant method, from the vertex"
from 43°31.8'S 172°37.2'E to 33°01'S 071°38.3'W
find waypoints every 20° of longitude from vertex

problem "First secant method, vertex off the route"
from 30°N 060°W to 40°N 020°W
find waypoints every 10° of longitude from departure

problem "Second secant method"
from 49°45'N 006°30'W to 51°15'N 009°40'W
find waypoints every 30 nm, legs
