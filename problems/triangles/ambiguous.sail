# Three parts that fit two triangles, and three that fit none.
problem "Two triangles"
spherical triangle a = 50° b = 65° A = 40°
find B, c

problem "No triangle"
spherical triangle A = 90° c = 70° a = 40°
find b
