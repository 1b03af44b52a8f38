using Markov.Course.Tests;
using Xunit.Sdk;
using Xunit.v3;

[assembly: TestCollectionOrderer<RunningOrder>]

namespace Markov.Course.Tests;

/// <summary>
/// Keeps two cores busy to the end. The longest collection starts first and makes the <see cref="Release"/>. The others
/// that need it start last, so that they do not hold a place while they wait for it.
/// </summary>
public sealed class RunningOrder : ITestCollectionOrderer
{
    public IReadOnlyCollection<TTestCollection> OrderTestCollections<TTestCollection>(
        IReadOnlyCollection<TTestCollection> testCollections
    )
        where TTestCollection : ITestCollection =>
        [.. testCollections.OrderBy(collection => Rank(collection.TestCollectionDisplayName))];

    private static int Rank(string collection) =>
        collection switch
        {
            nameof(HeadlessNotebookTests) => 0,
            nameof(Reader) => 1,
            nameof(JupyterNotebookTests) or nameof(Release) => 3,
            _ => 2,
        };
}
