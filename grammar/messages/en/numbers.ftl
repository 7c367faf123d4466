lacking_editions = { $count ->
        [one] one more edition
       *[other] two editions
    }
before_day = before { $day }
before_day_and_editions = before { $day }, nor before { $editions } without it
dated_after_today = it is dated { $date }, which is after today; to look ahead or back, choose the day to answer for
    .command = it is dated { $date }, which is after today; to look ahead or back, add --as-of DATE
free_numbers_proposed_one = choose a MID or an administration to get free numbers
    .command = free numbers are proposed for a MID or an administration; add --mid or --administration
knows_only_editions_given = a number can be assigned or on the air without being listed; add the numbers that are assigned or were heard, or make sure of each one
    .command = a number can be assigned or on the air without being listed; add --taken and --heard, or make sure of each one
same_date = { $other } and { $name } have the same date, { $date }
dated_before_add_editions = { $name } is dated { $date }, before { $other }; add editions in date order
edition_holds_no_record = the edition holds no record, which would make every number look free
no_record_mmsi_allocated = { $name }: no record has an MMSI with an allocated MID
nothing_dated_before_nothing = nothing is dated on or before { $date }, so nothing is known of that day
status_eligible_waiting_not = a status is `eligible` or `waiting`, not { $status }
knows_only_files_given = these numbers are free as far as the list and the files given show
kind_not_in_list_v = List V does not hold the number of { $kind }, so only the assigned numbers that you give and reservations can tell which are free
    .command = List V does not hold the number of { $kind }, so only --taken and reservations can tell which are free
only_so_many_free = only { $numbers ->
        [one] { $numbers } such number is
       *[other] { $numbers } such numbers are
    } free
heard_after_today = it is dated { $date }, which is after today
since_after_as_of = nothing can be new since { $since }, which is after { $as_of }
unknown_mids_left_out = { $name }: { $count ->
        [one] { $count } number is
       *[other] { $count } numbers are
    } left out, because the tables do not know the MID: { $mids }
    .command = { $name }: { $count ->
        [one] { $count } number is
       *[other] { $count } numbers are
    } left out, because the tables do not know the MID: { $mids }; --tables can add one
no_such_kind = a kind is { $kinds }, not { $name }
start_outside_selection = { $from } is not of the kind, the MID or the administration that was chosen, or its MID is not allocated
administration_has_no_mid = { $administration } has no MID
mid_of_another_administration = MID { $mid } does not belong to { $administration }
not_an_assigned_number = { $value } is no MMSI that an administration assigns; write all nine digits
give_a_number = give at least one MMSI
kind_not_assigned = no administration assigns the number of { $kind }
answer_invalid = { $value } cannot be assigned: { $cause }.
answer_verdict = On { $date }, MMSI { $mmsi } { $is_free ->
        [yes] is free.
       *[no] is not free.
    }
answer_in_use = { $holder } holds it.
answer_in_beacon = It was held by { $holder }, and a listed beacon identification holds it.
answer_on_unreadable_line = It stands on a line of the list that cannot be read, and so counts as in use.
answer_of_damaged_record = It belongs to { $holder }, which is listed with a damaged MMSI.
answer_never_listed = None of the lists consulted has held it.
answer_last_holder = Its last holder was { $holder }, and it has been absent from the list since { $since }.
answer_no_edition_since = No edition has been published since.
answer_editions_without = { $count ->
        [one] The edition of { $dates } lacks it.
       *[other] The editions of { $dates } lack it.
    }
answer_many_editions_without = { $count } editions lack it, the first two being those of { $first } and { $second }.
answer_clause = Recommendation ITU-R { $recommendation }, Annex 3, allows reuse after two successive editions of List V without the number, or after two years, whichever is longer.
answer_clause_of_2003 = Recommendation ITU-R M.585-3, Annex 2, allows reuse after two successive editions without the number, or after five years, whichever is longer.
answer_eligible_since = That wait ended on { $day }.
answer_waiting = It may not be reused { $bar }.
answer_looks_made_up = It looks like a factory setting, so another number would be better.
caution_taken = It is among the numbers that are assigned.
caution_heard = It was heard on the air on { $day }.
caution_reserved = It was reserved by { $by } on { $date }, for { $purpose }.
caution_undone = An entry that was later undone gave it to a ship, which may be using it.
caution_sharp_fall = It left the list in a sharp fall of its administration's count, so its ship may still be afloat.
caution_listed_later = A later edition or entry holds it.
caution_group = It calls all the stations of its kind in its MID.
caution_unlisted_kind = It is the number of { $kind }, which List V does not hold, so only the list of assigned numbers can tell.
answers_verdict = On { $as_of }: { $free } free, of { $count } asked about.
only_new_since = Only what is new after { $since } is listed.
eligible_not_free = { $count ->
        [one] { $count } eligible number is
       *[other] { $count } eligible numbers are
    } not free; the column Caution says why
answer_none_of_kind_taken = But List V does not hold the number of { $kind }, and the assigned numbers that were given have none in this MID: make sure that they are complete.
