# Composite sailing south of the ice, from the American coast to Biscay.
problem "South of the ice"
text "A vessel in {from} is bound for {to}. Because of ice she may not pass north of {limiting latitude}, and she takes the shortest route that this allows."
from [35°N .. 38°N] [073°W .. 069°W]
to [42°N .. 43°30'N] [012°W .. 010°W]
limiting latitude [43°N .. 45°N step 30']
require vertex latitude > limiting latitude
find initial course (6 marks), distance (6 marks)
