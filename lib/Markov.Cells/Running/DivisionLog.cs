namespace Markov.Cells;

/// <summary>The numbers of one division that dropped a remainder.</summary>
internal sealed record Loss(IFormattable Dividend, IFormattable Divisor, IFormattable Quotient);

/// <summary>What one division in the source did during one statement.</summary>
internal sealed class Sighting(int round)
{
    public int Round => round;

    /// <summary>Null if it has lost nothing.</summary>
    public Loss? FirstLoss { get; set; }

    public bool WasLastLossy { get; set; }
}

/// <summary>What the divisions of whole numbers in a notebook have done.</summary>
internal sealed class DivisionLog
{
    private readonly Lock gate = new();
    private readonly Dictionary<(int Site, int Step), Sighting> sightings = [];
    private Sighting?[] latestBySite = [];
    private int step;
    private int round;

    /// <summary>Whether the latest division gave 0 by dropping its remainder.</summary>
    public bool HasJustLostAll { get; set; }

    /// <summary>
    /// From here on a division that runs replaces what it did before in that step. So in a loop of checks, each is
    /// told of its own turn.
    /// </summary>
    public void StartRound(int inStep)
    {
        lock (gate)
        {
            step = inStep;
            round++;
        }
    }

    /// <summary>Notes a division that tells nothing new, without a lock: this is the path that a loop takes.</summary>
    public bool TryRepeat(int site, bool isLossy)
    {
        var latest = latestBySite;
        if (site >= latest.Length || latest[site] is not { } seen || seen.Round != round)
        {
            return false;
        }

        seen.WasLastLossy = isLossy;
        return !isLossy || seen.FirstLoss is not null;
    }

    public void Add(int site, Loss? loss)
    {
        lock (gate)
        {
            if (site >= latestBySite.Length)
            {
                Array.Resize(ref latestBySite, 2 * (site + 1));
            }

            if (latestBySite[site] is not { } seen || seen.Round != round)
            {
                latestBySite[site] = sightings[(site, step)] = seen = new(round);
            }

            seen.FirstLoss ??= loss;
            seen.WasLastLossy = loss is not null;
        }
    }

    /// <summary>What a division did when it last ran. Null if it has not run.</summary>
    public Sighting? Latest(int site) => latestBySite.ElementAtOrDefault(site);

    /// <summary>Null if the division did not run in that step.</summary>
    public Sighting? Find(int site, int inStep)
    {
        lock (gate)
        {
            return sightings.GetValueOrDefault((site, inStep));
        }
    }

    public void Forget(int inStep)
    {
        lock (gate)
        {
            sightings.Keys.Where(key => key.Step == inStep).ToList().ForEach(key => sightings.Remove(key));
        }
    }
}
