package de.pegelrecht.regelwerk.baulaerm.fakten;

/**
 * The case uses keys of a forecast, which older rules know nothing of.
 *
 * @param mitUmfeld it names a method, obstacles or terrain
 */
public record Baustellenprognose(boolean mitUmfeld, boolean mitPhasen) {}
