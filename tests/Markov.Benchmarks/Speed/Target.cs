namespace Markov.Benchmarks;

/// <summary>What a row must achieve: a least ratio of the peer's time to ours, and a most time and memory.</summary>
internal sealed record Target(
    string Wording,
    double Ratio = 0,
    double Seconds = double.PositiveInfinity,
    double Megabytes = double.PositiveInfinity
)
{
    public bool IsMet(Measurement ours, Measurement peer) =>
        peer.Seconds >= Ratio * ours.Seconds && ours.Seconds < Seconds && ours.Megabytes < Megabytes;
}
