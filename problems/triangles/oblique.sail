# Two sides and the angle between them.
# Figures from Todhunter's Spherical Trigonometry (1886).
problem "An oblique triangle"
spherical triangle a = 68°20'25" b = 52°18'15" C = 117°12'20"
find c, A, B
