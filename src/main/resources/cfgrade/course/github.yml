# This job is feedback for the student, who can edit anything in this repository.
# Marks that count must come from the instructor's own copy of the assignment.
name: cfgrade
on: [push, pull_request]
permissions:
  contents: read
jobs:
  validate:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v7
      - uses: actions/setup-java@v5
        with: { distribution: temurin, java-version: "21" }
      - run: java -jar .cfgrade/cfgrade.jar validate assignment.yaml
  check:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v7
      - uses: actions/setup-java@v5
        with: { distribution: temurin, java-version: "21" }
      # Exit code 3 means that nothing is wrong but a person must look; that is a warning.
      - run: java -jar .cfgrade/cfgrade.jar check assignment.yaml answers.txt --format github || [ $? -eq 3 ]
