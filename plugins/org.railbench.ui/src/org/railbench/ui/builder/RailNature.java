package org.railbench.ui.builder;

import java.util.stream.Stream;
import org.eclipse.core.resources.ICommand;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IProjectDescription;
import org.eclipse.core.resources.IProjectNature;
import org.eclipse.core.runtime.CoreException;

/** Marks a project whose .rail files, those in linked folders too, are checked whenever they change. */
public final class RailNature implements IProjectNature {
    public static final String ID = "org.railbench.ui.nature";

    private IProject project;

    /** The project must be open: a nature that a project is created with never gets its builder. */
    public static void addTo(IProject project) throws CoreException {
        if (!project.hasNature(ID)) {
            IProjectDescription description = project.getDescription();
            description.setNatureIds(Stream.concat(Stream.of(ID), Stream.of(description.getNatureIds()))
                    .toArray(String[]::new));
            project.setDescription(description, null);
        }
    }

    @Override
    public void configure() throws CoreException {
        ICommand builder = project.getDescription().newCommand();
        builder.setBuilderName(RailBuilder.ID);
        setBuilders(Stream.of(builder));
    }

    @Override
    public void deconfigure() throws CoreException {
        setBuilders(Stream.empty());
    }

    @Override
    public IProject getProject() {
        return project;
    }

    @Override
    public void setProject(IProject project) {
        this.project = project;
    }

    private void setBuilders(Stream<ICommand> ours) throws CoreException {
        IProjectDescription description = project.getDescription();
        Stream<ICommand> others = Stream.of(description.getBuildSpec())
                .filter(builder -> !RailBuilder.ID.equals(builder.getBuilderName()));
        description.setBuildSpec(Stream.concat(others, ours).toArray(ICommand[]::new));
        project.setDescription(description, null);
    }
}
