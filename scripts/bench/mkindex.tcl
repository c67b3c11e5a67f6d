# The yardstick: Tcl's own indexer reads the given files, and writes nothing.
auto_load auto_mkindex
auto_mkindex_parser::init
foreach file $argv {
    catch {auto_mkindex_parser::mkindex $file}
}
