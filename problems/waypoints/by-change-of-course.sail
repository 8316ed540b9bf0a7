# Waypoints at each step of course (Lušić), and the tangent method (Kos and Brčić).
problem "Turning five degrees at a time"
from 30°N 060°W to 40°N 020°W
find waypoints every 5° of course, tangent legs every 5°
