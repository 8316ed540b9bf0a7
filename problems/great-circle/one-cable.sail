# So short a distance that the cosine law gives way to the haversine.
problem "One cable"
from 50°N 004°W
to 50°00.1'N 004°00.1'W
find distance, initial course
