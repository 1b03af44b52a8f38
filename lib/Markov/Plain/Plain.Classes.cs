namespace Markov;

public static partial class Plain
{
    // csharpier-ignore
    /// <summary>The communicating classes, in the order of their first states, straight from the definition.</summary>
    public static State[][] Classes(DiscreteChain<Fraction> chain)
    {
        var p = chain.Matrix.ToArray();
        var m = chain.States.Count;

        // reaches[i, j] says that j is accessible from i. Start with paths of 0 or 1 steps.
        var reaches = new bool[m, m];
        for (var i = 0; i < m; i++)
            for (var j = 0; j < m; j++)
                reaches[i, j] = i == j || p[i, j] > 0;

        // Let each state k in turn be a stop on the way, by joining two paths at k.
        for (var k = 0; k < m; k++)
            for (var i = 0; i < m; i++)
                for (var j = 0; j < m; j++)
                    if (reaches[i, k] && reaches[k, j])
                        reaches[i, j] = true;

        // The class of i holds every j such that each is accessible from the other.
        var classes = new List<State[]>();
        for (var i = 0; i < m; i++)
        {
            var members = new List<State>();
            for (var j = 0; j < m; j++)
                if (reaches[i, j] && reaches[j, i])
                    members.Add(chain.States[j]);

            if (members[0] == chain.States[i])   // list a class once, at its first state
                classes.Add(members.ToArray());
        }
        return classes.ToArray();
    }
}
