(* Counts down. (* Comments nest. *) Still a comment. *)
CLASS Main inherits IO {
  n : Int <- 3; -- to the end of the line
  done : True <- tRUE;
  main() : Object { While not n <= 0 LOOP out_string("tick\t\"a\" \
tock\n") pool };
}; *) "open
