using System.ComponentModel;
using System.Numerics;
using Markov.Problems;

namespace Markov.Cells;

/// <summary>
/// The calls that a host puts into a cell before it runs, so that a check knows what only the source shows. None
/// changes a value. They are not for a person to write.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class CellWatch
{
    /// <summary>Shows a card that a statement would throw away.</summary>
    public static T Show<T>(T card)
    {
        CellRun.Current.Show(card);
        return card;
    }

    /// <summary>Stands before a statement that divides whole numbers, or hands in what came of that.</summary>
    /// <param name="step">Tells this statement from the notebook's others.</param>
    /// <param name="suspects">In JSON, the divisions that may go into the answers that it hands in.</param>
    public static void Step(int step, string? suspects = null) => CellRun.Current.Begin(new(step, suspects));

    /// <summary>Stands around the id in a call of <c>Check</c> or <c>Answer</c>.</summary>
    /// <param name="id">The question's id.</param>
    /// <param name="call">Tells this call from the notebook's others.</param>
    /// <param name="names">In JSON, the names of the answer's tuples.</param>
    public static string HandIn(string id, int call, string? names = null) =>
        AnswerSource.Attach(id, new HandedIn(CellRun.Current, call, names));

    /// <summary>Stands around the right side of a division of whole numbers.</summary>
    /// <param name="value">The number to divide by.</param>
    /// <param name="site">Tells this division from the notebook's others.</param>
    public static WatchedDivisor<T> Divisor<T>(T value, int site)
        where T : IBinaryInteger<T> => new(value, site);
}
