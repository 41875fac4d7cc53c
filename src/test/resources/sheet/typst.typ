#set page(numbering: "1", header: [student-01 #h(1fr) Sheet on grammars])
#set enum(numbering: "1.a.")
#let eps = $epsilon$
// + An item in a comment is not counted.
+ + The first rule is sufficient for the empty word.
    $ S &-> 0 A_1 1 | eps \
      A_1 &arrow.r.long 0 A_1 1 | epsilon $
  + A fresh variable takes the tail.

    $S -> 1 S'$ \
    S' #sym.arrow 0S' | #strike[1 |] #sym.lambda
+ $S -> Z S | 0$ \
  $Z -> 0$
+ #image("tree.png", width: 3cm)
