# The parallel on which a given run makes a given d.long.
problem "Which parallel?"
text "A ship in the North Atlantic steams due east, making a departure of {departure} and a d.long of {d.long}."
departure [240 nm E .. 300 nm E]
d.long [350' E .. 430' E]
by parallel
find latitude (3 marks)
