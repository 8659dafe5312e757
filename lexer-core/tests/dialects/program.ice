ΟΣΟ Μήκος <> $1F WHILE skip ← Yes {- a {- b -} c -}
s := 'it''s^n^q' [a [if]] END  IF
overlylong = no @ .5 [open
