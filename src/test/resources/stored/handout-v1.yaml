title: "Stored"
exercises:
  - id: "1"
    type: "design"
    max-length: "12"
    slices: |-
      v1:eJytkcEKgDAMQ9Op2xx49Ozd/aD+vQodhNEKgoWSRxaywQAEyAE5Aez3im4bIQ0GQ1mM/Eg8GHnOvPVE4snp8fxo+H1/J
      k5Oz1c/G35/byGenZ6//GL4/J6FuP1VorNnVtVNtV5dTgJv
