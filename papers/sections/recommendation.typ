#import "../style.typ": *

= Recommendation

+ *Adopt `alias K = e;`* as a statement of function bodies. Specify it as a type parameter: evaluated once, fresh at each
  execution, bounded above by the operand's argument, and avoided in any type that leaves its block. It needs nothing at run
  time that reified generics lack. Keep `Type` sealed. This step stands alone, as the design `aliases-only`.
+ *Let `alias K = type(x);` narrow `x`* just where `is` could. Add `abstracts` and `satisfies` as conditions, whose bound holds
  only where the test has passed.
+ *Type members at `p.T`,* with an unknown for a receiver that is not stable. Do this even if programs may never write a path
  type, since it closes the hole in use-site variance.
+ *Allow `p.T` and dependent signatures on stable paths only:* a constant local, parameter or `this`, then constant fields that
  cannot be refined; nothing optional, `late` or toplevel. Count a mention in a type as a read, for definite initialisation.
+ *Leave ticks out.* Unless its operand is stable, each must be a new type, so two that look the same differ, and it
  cannot stand in a signature. An alias or a path type says the same thing with a name.

#heading(numbering: none)[References]

#[
#set enum(numbering: "[1]", indent: 0pt)
#set text(size: 9.4pt)
#set par(justify: false)
+ _Reified/Runtime Type Aliases._ Public discussion of the Ceylon specification, 2015. #box(link("https://github.com/ceylon/ceylon-spec/issues/1359")[github.com/ceylon/ceylon-spec/issues/1359])
+ Andrew Kennedy and Benjamin C. Pierce. _On Decidability of Nominal Subtyping with Variance._ FOOL/WOOD, 2007.
+ Nada Amin and Ross Tate. _Java and Scala's Type Systems are Unsound: The Existential Crisis of Null Pointers._ OOPSLA, 2016. #link("https://doi.org/10.1145/2983990.2984004")[doi:10.1145/2983990.2984004]
]
