namespace Markov.Tests;

/// <summary>The course's recurring models.</summary>
internal static class Textbook
{
    public static DiscreteChain<Fraction> Weather { get; } =
        Chain.Discrete(
            """
                  sun   rain
            sun   1/2   1/2
            rain  1/4   3/4
            """
        );

    public static DiscreteChain<Fraction> Ship { get; } =
        Chain.Discrete("[.81 .18 .01; .54 .42 .04; 0 0 1]", states: [2, 1, 0]);
}
