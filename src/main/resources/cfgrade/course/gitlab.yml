# This job is feedback for the student, who can edit anything in this repository.
# Marks that count must come from the instructor's own copy of the assignment.
default:
  image: eclipse-temurin:21-jre

validate:
  script:
    - java -jar .cfgrade/cfgrade.jar validate assignment.yaml

check:
  script:
    - java -jar .cfgrade/cfgrade.jar check assignment.yaml answers.txt --format junit > report.xml || true
    - java -jar .cfgrade/cfgrade.jar check assignment.yaml answers.txt
  # Exit code 3 means that nothing is wrong but a person must look; that is a warning.
  allow_failure:
    exit_codes: 3
  artifacts:
    when: always
    reports:
      junit: report.xml
