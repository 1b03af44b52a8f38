namespace Markov;

public partial class Reliability<T>
{
    /// <summary>The working behind the mean time to failure from a state.</summary>
    public Report Explain(object from) => new(FailureTimeDerivation.Of(this, Chain.States[Chain.States.IndexOf(from)]));
}
