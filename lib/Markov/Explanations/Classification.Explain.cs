namespace Markov;

public sealed partial class Classification
{
    /// <summary>
    /// The reasons: a round trip through each class, the arrow that leaves it, and the returns that fix its period.
    /// </summary>
    public Report Explain() => ClassificationDerivation.Of(this);
}
