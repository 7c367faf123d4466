released_and_waiting = { $mmsi } was released by { $holder } on { $since } and may not go to another ship { $bar }
looks_like_other_ship = the record { $is_another ->
        [yes] looks like another ship than
       *[no] shares only its MMSI with
    } { $ship }
changes_made = { $added } added, { $modified } modified, { $suppressed } suppressed
records_rejected = { $records ->
        [one] { $records } record
       *[other] { $records } records
    } rejected
applied = Applied: { $changes }.
would_be_applied = It would be applied: { $changes }.
nothing_applied_because_submission = Nothing is applied, because the submission has errors.
not_applied_because_errors = It would not be applied, because it has errors.
record_finds_more_than = the record finds more than one station: { $list }
may_been_suppressed_already = It may have been suppressed already.
new_station_takes_after = A new station takes an A. After a new call sign, give the old one in field 22.
no_station_list_mmsi = no station in the list has this MMSI or call sign
identity_held = the { $field } { $other_field } is held by { $ship }
change_station_send_m = To change that station, send an M. Another ship needs an identity of its own.
imo_number_held = the IMO number { $ship_number } is held by { $ship }
after_change_flag_old = After a change of flag, the old administration must suppress the ship.
stands_line_list_cannot = { $mmsi } stands on a line of the list that cannot be read
line_must_mended_first = A record with this MMSI and the name or call sign on that line replaces it.
choose_another_number_if = Choose another number. If it is the same ship, give its former name or call sign.
passes_another_ship_from = { $mmsi } passes to another ship from { $holder }, which gives it up on line { $line }
station_another_administration = the station, { $ship }, is another administration's
change_flag_old_administration = On a change of flag, the old administration sends an S and the new one an A.
record_empties = the record empties { $list }
m_replaces_whole_record = An M replaces the whole record, so repeat what has not changed.
station_already_these_particulars = the station already has these particulars
if_same_ship_give = If it is the same ship, give its former name or call sign. If not, it needs identities of its own.
station_identity = the station with this identity is { $ship }
check_identity_gives_station = Check the identity. An S gives the station's name or former name.
half_of_a_change = { $place } adds this ship again and is rejected, so it is not suppressed either
send_both_again = Correct that record, and send both again.
value_held = { $ship } is listed with { $value } in { $field }
confirm_number_is_free = Confirm that the ship no longer uses it.
mmsi_in_beacon = { $mmsi } is in the beacon of a listed station, and was last that of { $holder }
mmsi_of_damaged_record = { $mmsi } may still be the MMSI of { $holder }, whose field 4 is damaged
mend_that_station = Choose another number, or correct that station first.
mmsi_left_in_fall = { $mmsi } left the list with { $holder }, in a sharp fall
mmsi_of_undone_entry = { $mmsi } was given to { $holder } by an entry that was undone
second_station = the record's identities find { $first }, but { $value } is that of { $second }
check_identities = Check the MMSI and the call sign.
mass_suppression = the file suppresses { $suppressed } of the { $listed } stations of { $symbol }
confirm_all_gone = Confirm that these ships are all gone.
suppression_identity = { $ship } is listed with { $listed }, not { $value }
may_be_replacement = The ship that is meant may be gone already, and this one its replacement.
passes_from_suppressed = { $mmsi } passes to another ship from { $holder }, which gives it up in this submission
addition_inherits_nothing = An A keeps nothing of the record that was suppressed, so repeat what has not changed.
mmsi_under_new_name = { $mmsi } was released by { $holder }, which had this call sign but another name
applied_in_part = Applied in part: { $changes }.
