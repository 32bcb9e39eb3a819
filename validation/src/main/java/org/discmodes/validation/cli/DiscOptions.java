package org.discmodes.validation.cli;

import org.discmodes.model.disc.Discs;
import org.discmodes.model.kernel.Softening;
import org.discmodes.validation.cases.Case;
import picocli.CommandLine.Option;

/** The options that name a disc and a harmonic. */
final class DiscOptions {
  @Option(
      names = "--disc",
      paramLabel = "DISC",
      description =
          "isochrone:mk=12 (default), mestel:q=6,n=4[,fraction=,outer=,outer-index=], kuzmin:nm=3"
              + " or cold-kuzmin:eps=0.367879,cut=8.")
  String disc = "isochrone:mk=12";

  @Option(names = "--m", paramLabel = "M", description = "Number of arms (default: 2).")
  int m = 2;

  Case newtonian() {
    return new Case(Discs.parse(disc), m, Softening.NEWTON);
  }
}
