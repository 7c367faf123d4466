not_a_profile = this is not a profile: { $detail }
profile_version = the profile has version { $version }, and this listv reads version { $known }
profile_comment = A listv profile: how to read an export. Fields go by their numbers, and columns by their headings.
cannot_be_omitted = { $field } cannot be left out: it is mandatory, or one of a ship's two identities
