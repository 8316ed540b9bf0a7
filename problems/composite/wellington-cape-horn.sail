# Composite sailing in the notation of the UK examinations.
# Figures from the SQA Chief Mate's paper of March 2007.
problem "Wellington to Cape Horn"
from "Wellington" 41°22'S 174°50'E
to "Cape Horn" 56°20'S 067°20'W
limiting latitude 58°20'S
school uk
find distance, composite vertices, initial course
