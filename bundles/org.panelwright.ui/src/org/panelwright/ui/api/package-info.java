/**
 * What the workbench offers to panes and views. The product is a plain rich client: it has {@code org.eclipse.ui},
 * JFace Text and the views bundle, but no resources, markers or {@code org.eclipse.ui.ide}.
 */
package org.panelwright.ui.api;
