package dev.faultcast.reliability.secondary;

/**
 * An interval in which some defects are labelled secondary.
 *
 * @param interval its place among the equal intervals, from 1
 * @param from where it starts, exclusive
 * @param to where it ends, inclusive
 * @param found the defects found in it
 * @param secondary how many of them are labelled secondary
 */
public record SecondaryInterval(
    long interval, double from, double to, long found, long secondary) {}
