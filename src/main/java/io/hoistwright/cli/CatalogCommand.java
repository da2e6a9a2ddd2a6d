package io.hoistwright.cli;

import picocli.CommandLine.Command;

@Command(name = "catalog", description = "Works with tables of parts.", subcommands = CatalogReadCommand.class)
final class CatalogCommand {}
