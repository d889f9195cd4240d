package org.railbench.ui.projects;

import java.util.HashSet;
import java.util.Set;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IMarkerDelta;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceChangeListener;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.viewers.BaseLabelProvider;
import org.eclipse.jface.viewers.IDecoration;
import org.eclipse.jface.viewers.ILightweightLabelDecorator;
import org.eclipse.jface.viewers.LabelProviderChangedEvent;
import org.eclipse.ui.ISharedImages;
import org.eclipse.ui.PlatformUI;
import org.railbench.ui.document.ProblemMarkers;

/** Marks a file that has errors or warnings, and the folders above it. The platform calls it in the background. */
public final class ProblemBadges extends BaseLabelProvider
        implements ILightweightLabelDecorator, IResourceChangeListener {
    public ProblemBadges() {
        ResourcesPlugin.getWorkspace().addResourceChangeListener(this, IResourceChangeEvent.POST_CHANGE);
    }

    @Override
    public void decorate(Object element, IDecoration decoration) {
        int severity = element instanceof IResource resource ? worstProblemOf(resource) : -1;
        if (severity >= IMarker.SEVERITY_WARNING) {
            String badge = severity == IMarker.SEVERITY_ERROR
                    ? ISharedImages.IMG_DEC_FIELD_ERROR
                    : ISharedImages.IMG_DEC_FIELD_WARNING;
            decoration.addOverlay(
                    PlatformUI.getWorkbench().getSharedImages().getImageDescriptor(badge), IDecoration.BOTTOM_LEFT);
        }
    }

    private static int worstProblemOf(IResource resource) {
        try {
            return resource.findMaxProblemSeverity(ProblemMarkers.TYPE, false, IResource.DEPTH_INFINITE);
        } catch (CoreException goneMeanwhile) {
            return -1;
        }
    }

    @Override
    public void resourceChanged(IResourceChangeEvent event) {
        Set<IResource> changed = new HashSet<>();
        for (IMarkerDelta marker : event.findMarkerDeltas(ProblemMarkers.TYPE, false)) {
            IResource resource = marker.getResource();
            while (resource != null && changed.add(resource)) {
                resource = resource.getParent();
            }
        }
        if (!changed.isEmpty()) {
            fireLabelProviderChanged(new LabelProviderChangedEvent(this, changed.toArray()));
        }
    }

    @Override
    public void dispose() {
        ResourcesPlugin.getWorkspace().removeResourceChangeListener(this);
        super.dispose();
    }
}
