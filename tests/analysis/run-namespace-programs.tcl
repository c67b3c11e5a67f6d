# Runs the main.tcl of each numbered folder line by line, and prints what happened as JSON.
# A line that fails is reported, then blanked, and the program is run again until it gets to its end.

set watcher {
    namespace eval ::watch {
        variable replaced 0
        variable defined {}
        # Notes a proc in an auto-loaded file that is about to take the place of another command.
        proc definition {command op} {
            variable replaced
            variable defined
            if {![string match */lib/* [info script]]} return
            set name [string trimright [uplevel 1 {namespace current}] :]::[lindex $command 1]
            if {$name ni $defined && [llength [info commands $name]]} {
                if {[namespace origin $name] ne $name || [info body $name] ne [lindex $command 3]} { set replaced 1 }
            }
            lappend defined $name
        }
        proc load {command op} { variable defined {} }
        proc commands {namespace} {
            set found {}
            foreach tail {p q run} {
                set name [string trimright $namespace :]::$tail
                if {[llength [info commands $name]]} {
                    set origin [namespace origin $name]
                    lappend found "\"$name $origin [info body $origin]\""
                }
            }
            foreach child [namespace children $namespace {[abc]}] { lappend found {*}[commands $child] }
            return $found
        }
    }
    trace add execution proc enter ::watch::definition
    trace add execution source enter ::watch::load
}

proc run {path lines} {
    set child [interp create]
    $child eval $::watcher
    $child eval [list info script $path]
    set failed 0
    set overrides {}
    set number 0
    foreach line $lines {
        incr number
        set code [catch {$child eval $line}]
        if {[$child eval {set ::watch::replaced}]} { lappend overrides $number }
        $child eval {set ::watch::replaced 0}
        if {$code} {
            set failed $number
            break
        }
    }
    set commands [join [$child eval {::watch::commands ::}] ,]
    interp delete $child
    list $failed "{\"failed\":$failed,\"overrides\":\[[join $overrides ,]\],\"commands\":\[$commands\]}"
}

for {set index 0} {[file exists $index]} {incr index} {
    set path [file normalize $index/main.tcl]
    set channel [open $path]
    set lines [split [read $channel] \n]
    close $channel
    set runs {}
    while 1 {
        lassign [run $path $lines] failed outcome
        lappend runs $outcome
        if {!$failed} break
        lset lines $failed-1 {}
    }
    puts "\[[join $runs ,]\]"
}
