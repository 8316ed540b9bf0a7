# A track that meets one parallel twice and never reaches another.
problem "Cape Agulhas to Cape Leeuwin"
from "Cape Agulhas" 35°08'S 019°26'E
to "Cape Leeuwin" 34°40'S 115°00'E
find crossing of 40°S, crossing of 50°S, final course
