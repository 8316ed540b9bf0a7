# The great circle saves most here, by going over the pole.
# Figures from Kos and Brčić, section 2.
problem "The greatest saving"
from 39°32'24.8"N 000°E
to 39°32'24.8"N 180°E
find initial course, saving
