version: v2
modules:
  - path: .
    includes:
      - proto
lint:
  use:
    - BASIC
  except:
    # The files lie flat in proto/, whatever the version in their package's name.
    - PACKAGE_DIRECTORY_MATCH
breaking:
  use:
    - FILE
  except:
    # A flag's default may change with a release, as the maps do.
    - FIELD_SAME_DEFAULT
