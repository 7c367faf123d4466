inbox_title = Inbox
inbox_verdict = { $is_dry_run ->
        [yes] Nothing is written. The files would be:
       *[no] Files:
    } { $applied } applied, { $partly } partly applied, { $rejected } rejected, { $unreadable } unreadable, { $skipped } skipped.
inbox_stopped = the run stopped at { $name }, and the next will go on from there: { $cause }
folder_is_no_administration = its folder must be named by its sender's symbol: { $cause }
file_outside_folders = it has no sender; move it to the folder with that administration's symbol
not_a_plain_file = it is a link or a device, and not a plain file
file_unfinished = it seems to be still arriving, and is left for the next run
file_hidden = it is not taken while its name starts with a dot
skipped_file_touched = its modification time has changed, but its bytes are those of entry { $entry }; a new name would send it again
reply_not_written = its reply is not written: { $cause }
replies_inside_inbox = the replies must go to a folder outside the inbox
no_languages_listed = it has no row of a symbol and a language, such as `F,fr`
applied_despite = applied with { $count ->
        [one] { $count } warning
       *[other] { $count } warnings
    } that you should read in its receipt: { $what }
