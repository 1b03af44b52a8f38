namespace Markov;

public sealed partial class Absorption<T>
{
    /// <summary>The working: the blocks T and C, the inverse N, its row sums, the product NC and the check.</summary>
    public Report Explain() => new AbsorptionDerivation<T>(this).ToReport();
}
